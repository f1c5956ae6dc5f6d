export const MESSAGE_TYPES = ["info", "warning", "question", "error", "other"] as const;
export type MessageType = (typeof MESSAGE_TYPES)[number];
