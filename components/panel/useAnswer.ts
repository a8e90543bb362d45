import { useEffect, useState } from 'react';

/**
 * The worker's answer about some addresses. Null until it is in, if there are none, and if asking fails: the picker
 * works without it. The setter is for an answer that the user asked for.
 */
export function useAnswer<Answer>(
  message: { send(question: { token: string; urls: string[] }): Promise<Answer> },
  token: string,
  urls: string[],
): [Answer | null, (answer: Answer) => void] {
  const [answer, setAnswer] = useState<Answer | null>(null);
  // Each view brings a new array of the same addresses.
  const asked = urls.join(' ');
  useEffect(() => {
    let isCurrent = true;
    setAnswer(null);
    if (asked)
      message.send({ token, urls: asked.split(' ') }).then(
        (given) => isCurrent && setAnswer(given),
        () => {},
      );
    return () => {
      isCurrent = false;
    };
  }, [message, token, asked]);
  return [answer, setAnswer];
}
