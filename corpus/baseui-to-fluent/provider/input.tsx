import type { ReactNode } from "react";
import { BaseProvider, LightTheme } from "baseui";

export function Root({ children }: { children?: ReactNode }) {
  return (
    <BaseProvider theme={LightTheme}>
      <main>{children}</main>
    </BaseProvider>
  );
}
