import React from "react";
import { Trans } from "@lingui/react/macro";

export function Welcome({ user, place }) {
  return (
    <main className="welcome page">
      <h1><Trans>Welcome back</Trans></h1>
      <p><Trans>Hello, {user.name}! You&apos;re in {place}.</Trans></p>
      <button type="button">
        <Trans>Save changes</Trans>
      </button>
    </main>
  );
}
