import type { ReactNode } from "react";
import { BaseProvider, LightTheme } from "baseui";
import { FluentProvider, webLightTheme } from "@fluentui/react-components";

export function Root({ children }: { children?: ReactNode }) {
  return (
    <BaseProvider theme={LightTheme}>
      <FluentProvider theme={webLightTheme}>
        <main>{children}</main>
      </FluentProvider>
    </BaseProvider>
  );
}
