export const Remove = ({ name }) => <p title="Use {braces} here">Remove '{name}' for good?</p>;
