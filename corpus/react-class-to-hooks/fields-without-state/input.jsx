import React from "react";

export class Table extends React.Component {
  columns = ["Name", "Size"];

  render() {
    return <thead>{this.columns.join()}</thead>;
  }
}
