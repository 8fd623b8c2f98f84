import * as React from "react";

interface Props {
  title: string;
  limit: number;
  items?: string[];
}

interface State {
  open: boolean;
  chosen: string | null;
}

export class Menu extends React.Component<Props, State> {
  static defaultProps = { limit: 2, items: [] };

  state: State = { open: false, chosen: null };
  private list = React.createRef<HTMLUListElement>();
  private seen = new Set<string>();
  private openings?: number;

  private toggle = (): void => {
    this.openings = (this.openings ?? 0) + 1;
    this.setState({ open: !this.state.open });
  };

  private renderItem(item: string): React.ReactNode {
    return (
      <li key={item} onMouseOver={() => this.seen.add(item)} onClick={() => this.setState({ chosen: item, open: false })}>
        {item}
      </li>
    );
  }

  render() {
    const { title, items, limit } = this.props;
    return (
      <nav>
        <button onClick={this.toggle}>{this.state.chosen ?? title}</button>
        {this.state.open && <ul ref={this.list}>{items?.slice(0, limit).map((item) => this.renderItem(item))}</ul>}
      </nav>
    );
  }
}

export const menu = <Menu title="File" />;
