export interface Parameter {
  /** Decoded, as is the value. */
  name: string;
  value: string;
  /** The name in lower case, without punctuation. */
  key: string;
  /** With the separator before it, exactly as it was. */
  written: string;
}

export interface Address {
  /** Everything before the query. */
  path: string;
  parameters: Parameter[];
  fragment: string;
}

const PARAMETER = /[?&;](?:amp;)?([^&;=]*)=?([^&;]*)/g;

/** Text that is not validly encoded stays as it is. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** `URLSearchParams` would respell the query, which breaks signatures, and does not know that ";" separates too. */
export function splitAddress(url: string): Address {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(url) ?? [];
  if (!query) return { path, parameters: [], fragment };
  const parameters = [...query.matchAll(PARAMETER)].map(([written, encodedName = '', value = '']) => {
    const name = percentDecode(encodedName);
    return { name, value: percentDecode(value), key: name.toLowerCase().replace(/[^a-z\d]/g, ''), written };
  });
  return { path, parameters, fragment };
}

export function joinAddress({ path, parameters, fragment }: Address): string {
  const query = parameters.map(({ written }) => written).join('');
  return path + query.replace(/^[&;](amp;)?/, '?') + fragment;
}
