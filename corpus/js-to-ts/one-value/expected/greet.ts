export default function greet(name: string, mark?: string) {
  return `Hello ${name}${mark ?? '.'}`;
}
