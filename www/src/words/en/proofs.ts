// Why a value stands, or cannot.

export const proofs = {};
