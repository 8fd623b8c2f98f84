export const Watch = ({ topic }) => <button>{topic.isWatched ? "Mute" : "Watch"} {topic.name}</button>;
