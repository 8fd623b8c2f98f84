export const command = { description: "Build the site", template: "<p>Hello there</p>" };
