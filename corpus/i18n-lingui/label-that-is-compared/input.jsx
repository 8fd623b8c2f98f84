export const Tabs = ({ Tab, active }) => <Tab label="Overview" selected={active === "Overview"} />;
