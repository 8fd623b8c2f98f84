export type ModelErrorKind =
  /** The account is out of credit. */
  | "billing"
  /** The user's cap on tokens or money is reached. */
  | "budget"
  /** The key, name, address or command is wrong, or the server stays down. */
  | "unreachable"
  /** The prompt does not fit the model's window. A shorter one might. */
  | "overflow"
  /** This request gave nothing to use: it was refused, cut short, empty or failed. */
  | "no-answer";

export class ModelError extends Error {
  override name = "ModelError";
  readonly kind: ModelErrorKind;

  constructor(kind: ModelErrorKind, message: string) {
    super(message);
    this.kind = kind;
  }

  /** Whether other requests would fare no better, so that the caller should keep what it has and stop. */
  get stopsRun(): boolean {
    return this.kind === "billing" || this.kind === "budget" || this.kind === "unreachable";
  }
}
