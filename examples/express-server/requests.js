// It stands for a database pool. No edit to the other files makes it run again.
export const requests = { count: 0 }
