export const PLAN = `# Plan

## Decisions

### Ship on Friday?

- **Option A:** Yes
- **Option B:** Not this week

## Tasks

- [ ] Call the bank
- [/] Water the plants
- [ ] Book the room

## Drafts

### Release note

**Send to:** #releases

> We ship on Friday.

## Notes

Nothing yet.
`;
