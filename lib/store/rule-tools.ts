// What the store seldom needs, and which brings the rule validator with it. Import it as `#rule-tools`.
import { updateSubscribed } from '../sync/subscription.ts';
import { recordStartPages } from './migrations/starts.ts';
import { upgradeTrust } from './migrations/trust.ts';

const tools = { recordStartPages, upgradeTrust, updateSubscribed };

export const loadRuleTools = async (): Promise<typeof tools> => tools;
