"""Write the Parquet and .npz files of the tests into the current folder. It needs pandas, pyarrow and scipy."""

import datetime
import decimal
import uuid
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from scipy import sparse

SOURCES = ["Zoë", "Zoë", "Bob", "Al"]
TARGETS = ["Bob", "Al", "Al", "Cy"]
WEIGHTS = [1.5, 2, 3, 1]


def write(name: str, columns: dict[str, Any], **options: Any) -> None:
    pq.write_table(pa.table(columns), f"{name}.parquet", store_schema=False, **options)


def parquet_edges() -> None:
    edges = {"source": SOURCES, "target": TARGETS, "weight": WEIGHTS}
    for compression in ["none", "snappy", "gzip", "brotli", "zstd", "lz4"]:
        write(f"edges-{compression}", edges, compression=compression)
    write("edges-groups", edges, row_group_size=3, write_page_checksum=True, compression="none")
    table = pa.table(edges)
    required = pa.schema([field.with_nullable(False) for field in table.schema])
    pq.write_table(table.cast(required), "edges-required.parquet")
    write("edges-version-2", {**edges, "mutual": [True, False, True, True]},
          data_page_version="2.0", compression="zstd")
    encodings = {"source": "DELTA_BYTE_ARRAY", "target": "DELTA_LENGTH_BYTE_ARRAY", "weight": "BYTE_STREAM_SPLIT"}
    write("edges-delta", edges, use_dictionary=False, column_encoding=encodings)
    frame = pd.DataFrame(edges, index=[7, 3, 9, 4]).astype({"source": "category", "weight": "float32"})
    frame.to_parquet("edges-pandas.parquet")
    write("graphrag", {
        "id": [f"r{row}" for row in range(4)],
        "text_unit_ids": [["t1", "t2"], [], None, ["t3"]],
        "place": [{"x": 1, "y": [2.0]}] * 4,
        **edges,
        "description": ['Says "hi",\nand\n# more'] * 4,
        "combined_degree": [4, 5, 5, 4],
    })
    write("words", {"a": ["#x", "from", "a", "two\nlines"], "b": ["y, z", "to", "b", '"q"']})
    write("gaps", {"source": [1.0, 2.0, 3.0], "target": [2.0, 3.0, None], "weight": [1.234, None, None]})
    write("no-rows", {"source": pa.array([], pa.string()), "target": pa.array([], pa.string())})
    write("lists", {"source": ["a", "b"], "target": [["b", "c"], ["c"]]})
    rows = np.arange(150_000)
    write("many-pages", {"source": pa.array(rows // 500).cast(pa.string()), "target": 300 + rows % 500},
          compression="zstd", row_group_size=100_000)
    pd.DataFrame({"leiden": ["x", "x", "y", "y"]}, index=["Zoë", "Bob", "Al", "Cy"]).to_parquet("labels.parquet")


def parquet_types() -> None:
    time = datetime.datetime(1969, 12, 31, 1, 2, 3, 500_000)
    write("types", {
        "other": ["x"],
        "int8": pa.array([-3], pa.int8()),
        "uint32": pa.array([2**32 - 1], pa.uint32()),
        "uint64": pa.array([2**64 - 1], pa.uint64()),
        "half": np.array([0.5], np.float16),
        "decimal": pa.array([decimal.Decimal("-0.050")], pa.decimal128(20, 3)),
        "whole": pa.array([decimal.Decimal("100")], pa.decimal128(5, 0)),
        "date": [datetime.date(2020, 1, 5)],
        "millis": pa.array([time], pa.timestamp("ms")),
        "nanos": pa.array([time], pa.timestamp("ns")),
        "uuid": pa.array([uuid.UUID(int=255).bytes], pa.uuid()),
        "bytes": [b"\xff\x00"],
        "truth": [True],
        "nothing": [None],
    }, write_statistics=False)
    write("spark-times", {"other": ["x"], "int96": [time]}, use_deprecated_int96_timestamps=True)


def parquet_beyond_limits() -> None:
    zeros = np.zeros(11_000_000, np.int8)
    large = {"compression": "zstd", "write_statistics": False, "max_rows_per_page": 2**30, "row_group_size": 2**26}
    write("too-many-values", {"source": zeros, "target": zeros}, **large)
    write("too-large-page", {"source": ["a" * 400_000_000], "target": ["b"]}, **large)
    write("too-long-value", {"source": ["a" * 17_000_000], "target": ["b"]}, **large)
    repeated = pa.DictionaryArray.from_arrays(zeros[:60_000], ["a" * 60_000])
    write("too-many-repeats", {"source": repeated, "target": repeated}, **large)
    write("too-many-prefixes", {"source": ["a" * 60_000] * 10_000, "target": zeros[:10_000]}, use_dictionary=False,
          column_encoding={"source": "DELTA_BYTE_ARRAY"}, **large)


def npz() -> None:
    arcs = sparse.coo_array((WEIGHTS, ([0, 0, 1, 2], [1, 2, 2, 3])), shape=(4, 4))
    for layout in ["csr", "csc", "coo", "dia"]:
        sparse.save_npz(f"arcs-{layout}.npz", arcs.asformat(layout))
    sparse.save_npz("arcs-bsr.npz", arcs.tobsr(blocksize=(2, 1)))
    sparse.save_npz("arcs-stored.npz", sparse.csr_matrix(arcs, dtype=np.float32), compressed=False)
    sparse.save_npz("symmetric.npz", (arcs + arcs.T).tocsr())
    for kind in ["bool", "complex64"]:
        sparse.save_npz(f"{kind}.npz", arcs.astype(kind))
    sparse.save_npz("two-mode.npz", sparse.csc_array(np.array([[1, 0, -2], [0, 3, 0]], np.int8)))
    sparse.save_npz("stored-zero.npz", sparse.coo_array(([0, 2], ([0, 1], [1, 2])), shape=(3, 3)))
    sparse.save_npz("vector.npz", sparse.coo_array(np.array([1, 0, 2])))
    sparse.save_npz("too-many-nodes.npz", sparse.coo_array(([1], ([0], [1])), shape=(400_000_000, 400_000_000)))
    np.savez_compressed("dense.npz", adjacency=arcs.toarray())


if __name__ == "__main__":
    parquet_edges()
    parquet_types()
    parquet_beyond_limits()
    npz()
