/** The connection to the instrument. It comes back by itself. */
const RETRY_MILLIS = 500;
const TRY_AGAIN_LATER = 1013;
const FORBIDDEN = 403;
const NOT_RUNNING = "Start Likewise, and this page will find it";

let socket;

/** A browser does not say why a socket was refused, so the page itself is asked for. */
async function reasonFor({ code, reason }) {
  if (code === TRY_AGAIN_LATER) {
    return reason;
  }
  try {
    const response = await fetch("icon.svg");
    return response.status === FORBIDDEN ? await response.text() : "Connecting again";
  } catch {
    return NOT_RUNNING;
  }
}

export function connect(received, lost, explained) {
  socket = new WebSocket(`ws://${location.host}/socket`);
  socket.onmessage = (event) => received(JSON.parse(event.data));
  socket.onclose = async (event) => {
    lost();
    explained(await reasonFor(event));
    setTimeout(() => connect(received, lost, explained), RETRY_MILLIS);
  };
}

export function send(type, fields = {}) {
  if (socket?.readyState === WebSocket.OPEN) {
    socket.send(JSON.stringify({ ...fields, type }));
  }
}
