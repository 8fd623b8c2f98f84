import React from "react";

export function Welcome({ user, place }) {
  return (
    <main className="welcome page">
      <h1>Welcome back</h1>
      <p>Hello, {user.name}! You&apos;re in {place}.</p>
      <button type="button">
        Save changes
      </button>
    </main>
  );
}
