import type { ASTPath } from "jscodeshift";

/** What keeps a class a class. It is thrown before the class is rewritten, and becomes a residual site. */
export class Obstacle extends Error {
  site: ASTPath;
  hint: string;

  constructor(site: ASTPath, reason: string, hint = "Rewrite this part first, or convert the class by hand.") {
    super(reason);
    this.site = site;
    this.hint = hint;
  }
}
