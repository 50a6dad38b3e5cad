namespace RenEEL.Distribution;

/// <summary>
/// Turns tasks and results into messages, and back. Messages are never stored, so both ends share a release.
/// </summary>
internal sealed class TaskCodec(CsrGraph graph, RenEELOptions options)
{
    private readonly string fingerprint = Fingerprint.Of(graph, options);

    public byte[] Write(SearchTask task) => Write(writer =>
    {
        writer.Write(task.Seed);
        writer.Write(task.Index);
        writer.Write(task.ReducedEnsembleSize);
        writer.Write(task.IsGreedy);
        writer.Write(task.Dissolves);
        writer.Write(task.AnnealingWork);
        writer.Write((byte)task.NewRunCount);
        WritePartitions(writer, task.Parents);
        WritePartitions(writer, task.BaseRuns);
    });

    public SearchTask ReadTask(byte[] message) => Read(message, reader => new SearchTask(
        Seed: reader.ReadInt64(),
        Index: reader.ReadInt32(),
        ReducedEnsembleSize: InRange(reader.ReadInt32(), 1, OptionChecks.LargestEnsemble),
        IsGreedy: reader.ReadBoolean(),
        Dissolves: reader.ReadBoolean(),
        AnnealingWork: reader.ReadInt64(),
        NewRunCount: reader.ReadByte(),
        Parents: ReadPartitions(reader),
        BaseRuns: ReadPartitions(reader)));

    public byte[] Write(TaskResult result) => Write(writer =>
    {
        WritePartition(writer, result.Partition);
        WritePartitions(writer, result.BaseRuns);
        writer.Write(result.ReducedNodeCount);
        writer.Write(result.Work);
    });

    public TaskResult ReadResult(byte[] message) => Read(message, reader => new TaskResult(
        Partition: ReadPartition(reader),
        BaseRuns: ReadPartitions(reader),
        ReducedNodeCount: reader.ReadInt32(),
        Work: InRange(reader.ReadInt64(), 1, long.MaxValue / 2)));

    private static T InRange<T>(T value, T least, T most)
        where T : IComparable<T> => value.CompareTo(least) >= 0 && value.CompareTo(most) <= 0
            ? value
            : throw new InvalidDataException($"The message is damaged: it has {value} where {least} to {most} fits.");

    /// <summary>Writes runs of equal labels. They are long, because the search graph keeps neighbors together.</summary>
    private static void WritePartition(BinaryWriter writer, Partition partition)
    {
        for (var rest = partition.Labels; !rest.IsEmpty;)
        {
            int length = rest.IndexOfAnyExcept(rest[0]) is var end and >= 0 ? end : rest.Length;
            writer.Write7BitEncodedInt(rest[0]);
            writer.Write7BitEncodedInt(length);
            rest = rest[length..];
        }
    }

    private static void WritePartitions(BinaryWriter writer, Partition[] partitions)
    {
        writer.Write((byte)partitions.Length);
        Array.ForEach(partitions, partition => WritePartition(writer, partition));
    }

    private Partition[] ReadPartitions(BinaryReader reader) =>
        [.. Enumerable.Range(0, reader.ReadByte()).Select(_ => ReadPartition(reader))];

    private Partition ReadPartition(BinaryReader reader)
    {
        int[] labels = new int[graph.NodeCount];
        for (var rest = labels.AsSpan(); !rest.IsEmpty;)
        {
            int label = InRange(reader.Read7BitEncodedInt(), 0, labels.Length - 1);
            int length = InRange(reader.Read7BitEncodedInt(), 1, rest.Length);
            rest[..length].Fill(label);
            rest = rest[length..];
        }

        return new Partition(labels, Labeling.Canonicalize(labels));
    }

    private byte[] Write(Action<BinaryWriter> writeBody)
    {
        var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(fingerprint);
        writeBody(writer);
        return stream.ToArray();
    }

    private T Read<T>(byte[] message, Func<BinaryReader, T> readBody)
    {
        using var reader = new BinaryReader(new MemoryStream(message));
        try
        {
            var body = reader.ReadString() is var found && found == fingerprint
                ? readBody(reader)
                : throw new InvalidDataException($"The message is for \"{found}\", and this end has \"{fingerprint}\".");
            return reader.BaseStream.Position == message.Length
                ? body
                : throw new FormatException("It goes on after its end.");
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            throw new InvalidDataException($"The message is damaged: {error.Message}", error);
        }
    }
}
