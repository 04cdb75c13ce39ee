/** The connection to the instrument. It comes back by itself. */

const RETRY_MILLIS = 500;
let socket;

export function connect(received, lost) {
  socket = new WebSocket(`ws://${location.host}/socket`);
  socket.onmessage = (event) => received(JSON.parse(event.data));
  socket.onclose = () => {
    lost();
    setTimeout(() => connect(received, lost), RETRY_MILLIS);
  };
}

export function send(type, fields = {}) {
  if (socket?.readyState === WebSocket.OPEN) {
    socket.send(JSON.stringify({ ...fields, type }));
  }
}
