import { type ComponentProps, type ReactNode, useState } from 'react';
import { formatWords, parseWords } from '../../lib/rule/mentions.ts';

interface WordsInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  words: string[];
  onChange(words: string[]): void;
}

/** A list of words, typed with commas between them. */
export function WordsInput({ words, onChange, ...input }: WordsInputProps): ReactNode {
  const [typed, setTyped] = useState('');
  // What was typed stays as it is, with its trailing comma or space, for as long as it means these words.
  const isCurrent = formatWords(parseWords(typed)) === formatWords(words);
  return (
    <input
      {...input}
      dir="auto"
      autoComplete="off"
      value={isCurrent ? typed : formatWords(words)}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(parseWords(target.value));
      }}
    />
  );
}
