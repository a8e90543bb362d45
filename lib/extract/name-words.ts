/** `postTitle` and `post__title` both give `post title`. */
export function wordsOf(names: string): string {
  return names
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/\bng-\S+/g, '')
    .replace(/[^a-z]+/gi, ' ')
    .toLowerCase();
}
