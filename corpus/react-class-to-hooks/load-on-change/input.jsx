import React from "react";

export class Profile extends React.Component {
  state = { user: null, loading: true };

  async componentDidMount() {
    await this.load();
  }

  componentDidUpdate(prevProps) {
    if (prevProps.id !== this.props.id) this.load();
  }

  async load() {
    const user = await this.props.find(this.props.id);
    this.setState({ user, loading: false });
  }

  render() {
    return this.state.loading ? <p>Loading</p> : <p>{this.state.user.name}</p>;
  }
}
