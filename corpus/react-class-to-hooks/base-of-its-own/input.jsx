import React from "react";
import { Page } from "./page";

export class Home extends Page {
  render() {
    return <h1>{this.title()}</h1>;
  }
}
