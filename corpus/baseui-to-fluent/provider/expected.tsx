import type { ReactNode } from "react";
import { BaseProvider, LightTheme } from "baseui";
import { FluentProvider, webLightTheme } from "@fluentui/react-components";

export function Root({ children }: { children?: ReactNode }) {
  return (
    <FluentProvider theme={webLightTheme}>
      <BaseProvider theme={LightTheme}>
        <main>{children}</main>
      </BaseProvider>
    </FluentProvider>
  );
}
