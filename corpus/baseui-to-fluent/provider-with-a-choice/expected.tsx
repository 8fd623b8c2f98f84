import { BaseProvider, DarkTheme, LightTheme } from "baseui";
import type { ReactNode } from "react";
import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";

export const Themed = ({ dark, children }: { dark: boolean; children: ReactNode }) => (
  <FluentProvider theme={dark ? webDarkTheme : webLightTheme}><BaseProvider theme={dark ? DarkTheme : LightTheme}>{children}</BaseProvider></FluentProvider>
);
