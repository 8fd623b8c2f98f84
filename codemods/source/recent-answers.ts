/** Gives the answer that it has to a question, or else works it out. One that throws is not kept. */
export type Answers<T> = (question: string, answer: () => T) => T;

/** Forgets what was asked longest ago once the questions take more than `room` characters, so a server does not grow. */
export function recentAnswers<T>(room: number): Answers<T> {
  const kept = new Map<string, { value: T }>();
  let used = 0;
  return (question, answer) => {
    const entry = kept.get(question) ?? { value: answer() };
    if (!kept.delete(question)) used += question.length;
    kept.set(question, entry);
    while (used > room) {
      const oldest = kept.keys().next().value!;
      kept.delete(oldest);
      used -= oldest.length;
    }
    return entry.value;
  };
}
