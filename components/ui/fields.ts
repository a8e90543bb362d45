import { t } from '../../lib/browser/i18n.ts';
import { ALL_TEXT } from '../../lib/rule/standard-fields.ts';

/** Strong enough to show on a page of any colour. */
const COLOURS = {
  title: '#2563eb',
  link: '#64748b',
  date: '#ea580c',
  summary: '#9333ea',
  image: '#0891b2',
  author: '#db2777',
  price: '#ca8a04',
  availability: '#65a30d',
  content: '#7c3aed',
  tags: '#0d9488',
};
const OWN_FIELD_COLOURS = ['#65a30d', '#b45309', '#4f46e5', '#be123c'];

const isCommon = (name: string): name is keyof typeof COLOURS => Object.hasOwn(COLOURS, name);

export const COMMON_FIELDS = Object.keys(COLOURS);

export function fieldLabel(name: string): string {
  if (name === ALL_TEXT) return t('field.allText');
  return isCommon(name) ? t(`field.${name}`) : name;
}

export function fieldColour(field: string): string | undefined {
  if (field === 'remove') return '#dc2626';
  const name = { authors: 'author', published: 'date' }[field] ?? field;
  return isCommon(name) ? COLOURS[name] : OWN_FIELD_COLOURS[name.charCodeAt(0) % OWN_FIELD_COLOURS.length];
}

/** A typed name as the rule has it: "Date" means the date, and should be read as one. */
export function fieldNamed(typed: string): string {
  const name = typed.trim();
  return COMMON_FIELDS.find((common) => fieldLabel(common).toLowerCase() === name.toLowerCase()) ?? name;
}

export const isAddress = (value: unknown): boolean => typeof value === 'string' && /^https?:\/\/\S+$/.test(value);
