"""PyTorch's side of the benchmark. Arguments: a method, a batch size and the file that StepWorker wrote.

It refuses to run unless, with Likewise's weights, it gives Likewise's answer.
"""

import json
import struct
import sys
import time

import torch
import torch.nn.functional as F

LOWEST, PITCHES, STEPS, SPAN = 36, 65, 8, 20
REACH, MIRROR_REACH, RANK = 24, 9, 2
WARM_UP_STEPS = 5


def read_tensors(path):
    with open(path, "rb") as file:
        header = json.loads(file.read(struct.unpack("<Q", file.read(8))[0]))
        body = bytearray(file.read())
    del header["__metadata__"]
    return {
        name: torch.frombuffer(body[slice(*entry["data_offsets"])], dtype=torch.float32).view(entry["shape"]).clone()
        for name, entry in header.items()
    }


class Dense:
    """The paper's recipe: corruption, symmetric squared error, sparsity, L1 and L2."""

    def __init__(self, weights):
        self.w = weights

    def encode(self, x, y):
        fx, fy = x @ self.w["U"], y @ self.w["V"]
        factors = fx * fy
        mappings = torch.sigmoid(torch.addmm(self.w["mapping.bias"], factors, self.w["W"]))
        return fx, fy, factors, mappings, mappings @ self.w["W"].T

    def answer(self, x, y, probe):
        return torch.addmm(self.w["y.bias"], self.encode(x, y)[-1] * (probe @ self.w["U"]), self.w["V"].T)

    def backward(self, x, y, _probe_x, _probe_y):
        w = self.w
        # Drawing only for the cells that are on is several times faster than F.dropout.
        both = torch.stack([x, y])
        on = both.nonzero(as_tuple=True)
        both[on] = (torch.rand(len(on[0])) >= 0.35) / 0.65
        fx, fy, factors, mappings, gates = self.encode(*both)
        loss = F.mse_loss(torch.addmm(w["y.bias"], gates * fx, w["V"].T).sigmoid(), y, reduction="sum")
        loss = loss + F.mse_loss(torch.addmm(w["x.bias"], gates * fy, w["U"].T).sigmoid(), x, reduction="sum")
        sparsity = 0.3 * (mappings.mean(0) - 0.1).square().sum() + 0.001 * factors.mean(0).square().sum()
        (loss / len(x) + sparsity).backward()
        with torch.no_grad():
            for name in "UVW":
                w[name].grad.add_(w[name].sign(), alpha=1e-7).add_(w[name], alpha=1e-6)


class Tied:
    """TiedGae. Like Likewise, it computes the factors and the answer from the pitches that sound."""

    def __init__(self, weights):
        self.w = weights

    def layer(self, name, h):
        weight = self.w[name + ".weight"]
        if len(weight) == 3:
            padded = F.pad(h, (0, 0, 1, 1))
            h = torch.cat([padded[:, :-2], h, padded[:, 2:]], 2)
        return h @ weight.flatten(0, 1) + self.w[name + ".bias"]

    def relu(self, name, h):
        return self.layer(name, h).relu_()

    @staticmethod
    def sounding(roll, axis):
        """For each row that is not empty: its sample, pitch class and steps, and the row each position leads to."""
        rows = roll.view(-1, PITCHES, STEPS)
        sample, row = rows.sum(2).nonzero().T
        pitch = (row + LOWEST)[:, None]
        mirrors = axis[sample, None] - pitch + torch.arange(-MIRROR_REACH, MIRROR_REACH + 1)
        targets = torch.cat([pitch + torch.arange(-REACH, REACH + 1), mirrors], 1)
        # Row 128 of each sample stands for every pitch off the roll.
        targets = torch.where((targets < 0) | (targets > 127), 128, targets) + 129 * sample[:, None]
        return sample, pitch[:, 0] % 12, rows[sample, row], targets

    @staticmethod
    def whole(roll):
        return F.pad(roll.view(-1, PITCHES, STEPS), (0, SPAN - STEPS, LOWEST, 129 - LOWEST - PITCHES))

    @staticmethod
    def middle(roll):
        on = roll.view(-1, PITCHES, STEPS).amax(2)
        return LOWEST + (on.argmax(1) + PITCHES - 1 - on.flip(1).argmax(1)) / 2

    @staticmethod
    def filtered(filters, sample, steps):
        return (steps[:, None, None] @ filters.index_select(0, sample))[:, :, 0]

    def logits(self, x, y, probe):
        batch = len(x)
        axis = 12 * ((self.middle(x) + self.middle(y)) / 12 + 0.5).long()
        sample, pitch_class, steps, targets = self.sounding(x, axis)
        steps = steps * (8 / x.sum(1))[sample, None]
        reached = self.whole(y).view(-1, SPAN)[targets]
        positions = targets.shape[1]

        cell, step = steps.nonzero().T
        counts = torch.zeros(batch * STEPS, positions, SPAN).index_add_(0, sample[cell] * STEPS + step, reached[cell])
        counts = counts.view(batch, STEPS, positions, SPAN).transpose(1, 2).flatten(2) * (8 / x.sum(1))[:, None, None]
        h = self.relu("time.hidden", self.relu("time.input", self.layer("time.filters", counts)))
        code = self.layer("time.code", self.relu("time.pooled", h.max(1, keepdim=True).values)).sigmoid()
        filters = self.layer("time.gates", self.relu("time.expand", code)).view(batch, RANK, STEPS, SPAN)

        each = self.filtered(filters, sample, steps) @ reached.transpose(1, 2)
        each = torch.cat([each, steps.sum(1)[:, None, None].expand(-1, 1, positions)], 1)
        factors = torch.zeros(batch * 12, RANK + 1, positions).index_add(0, sample * 12 + pitch_class, each)
        h = self.relu("pitch.input", factors.view(batch, 12, RANK + 1, positions).permute(0, 3, 2, 1).flatten(2))
        for block in "01":
            far = self.layer("pitch.global" + block, h.max(1, keepdim=True).values)
            h = h + (self.layer("pitch.local" + block, h) + far).relu_()
        gates = self.layer("pitch.gates", self.relu("pitch.expand", self.layer("pitch.code", h).sigmoid()))

        sample, pitch_class, steps, targets = self.sounding(probe, axis)
        gates = gates.view(batch, positions, RANK, 12).permute(0, 3, 1, 2).flatten(0, 1)
        lifts = gates.index_select(0, sample * 12 + pitch_class) @ self.filtered(filters, sample, steps)
        rows = torch.zeros(batch * 129, SPAN)
        rows = rows.scatter_add(0, targets.view(-1, 1).expand(-1, SPAN), lifts.flatten(0, 1))
        return rows.view(batch, 129, SPAN)[:, :128] + self.w["threshold"]

    def answer(self, x, y, probe):
        return self.logits(x, y, probe)[:, LOWEST:LOWEST + PITCHES, :STEPS].flatten(1)

    def backward(self, x, y, probe_x, probe_y):
        truth = self.whole(probe_y)[:, :128]
        (F.binary_cross_entropy_with_logits(self.logits(x, y, probe_x), truth, reduction="sum") / len(x)).backward()
        torch.nn.utils.clip_grad_norm_(self.w.values(), 10)


def main(method, batch, path):
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    weights = read_tensors(path)
    expected = weights.pop("data.answer")
    data = [weights.pop("data." + name) for name in ("x", "y", "probeX", "probeY")]
    model = {"GAE": Dense, "TIED": Tied}[method](weights)
    difference = (model.answer(*(rolls[:1] for rolls in data[:3]))[0] - expected).abs().max()
    if not difference < 1e-3:
        sys.exit(f"The two models differ: a logit is off by {difference}. Bring step_worker.py up to date.")
    optimiser = torch.optim.Adam([each.requires_grad_() for each in weights.values()], 2e-3, (0.9, 0.995))

    def seconds(steps):
        before = time.process_time()
        for step in range(steps):
            first = step % (len(data[0]) // batch) * batch
            optimiser.zero_grad(set_to_none=True)
            model.backward(*(rolls[first:first + batch] for rolls in data))
            optimiser.step()
        return time.process_time() - before

    seconds(WARM_UP_STEPS)
    print("ready", flush=True)
    for line in sys.stdin:
        print(seconds(int(line)), flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), sys.argv[3])
