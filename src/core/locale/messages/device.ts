export const deviceMessages = {};
