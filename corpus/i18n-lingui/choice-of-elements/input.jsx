export const Rights = ({ admin }) => <p>{admin ? <b>{admin.name}</b> : <i>?</i>} may edit this page</p>;
