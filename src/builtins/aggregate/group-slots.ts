/** `slots`, or a longer copy of it if it cannot hold one number for each group. New slots are zero. */
export function withRoomFor(slots: Float64Array, groupCount: number): Float64Array {
  if (groupCount <= slots.length) return slots;
  const grown = new Float64Array(Math.max(groupCount, slots.length * 2));
  grown.set(slots);
  return grown;
}
