// The popup's `#rule-tools`, which halves its script. The worker cannot use it: a service worker has no `import()`.
export const loadRuleTools: typeof import('./rule-tools.ts').loadRuleTools = async () =>
  (await import('./rule-tools.ts')).loadRuleTools();
