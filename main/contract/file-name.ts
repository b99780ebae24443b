export const CONTRACT_FILE = 'plandeck.json';
