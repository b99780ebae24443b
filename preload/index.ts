import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron';
import type { Wire } from '../shared/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from '../shared/api/shell';
import { PICTURE_CHANNEL } from '../shared/picture';

// Every card on screen may listen.
ipcRenderer.setMaxListeners(0);

const wire: Wire = {
  call: (name, request) => ipcRenderer.invoke(CALL_CHANNEL, name, request),
  on(name, listener) {
    // The IPC event stays on this side: it would hand the page ipcRenderer itself.
    const forward = (_: IpcRendererEvent, json: string): void => listener(json);
    ipcRenderer.on(`${EVENT_CHANNEL}:${name}`, forward);
    return () => void ipcRenderer.off(`${EVENT_CHANNEL}:${name}`, forward);
  },
  pathOf: (file) => webUtils.getPathForFile(file),
  keepPicture: (json) => ipcRenderer.send(PICTURE_CHANNEL, json),
};

contextBridge.exposeInMainWorld('plandeck', wire);
