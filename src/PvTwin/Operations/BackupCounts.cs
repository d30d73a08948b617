namespace PvTwin.Operations;

/// <summary>How much a backup holds.</summary>
internal sealed class BackupCounts
{
    private int systems;
    private long events;
    private long documents;

    /// <summary>Passes the lines on, and counts them as they go by.</summary>
    public async IAsyncEnumerable<BackupLine> Counting(IAsyncEnumerable<BackupLine> lines)
    {
        await foreach (var line in lines)
        {
            Count(line);
            yield return line;
        }
    }

    public override string ToString() => $"{systems} systems with {events} events, and {documents} other records";

    private void Count(BackupLine line)
    {
        if (!line.IsEvent)
        {
            documents++;
            return;
        }

        events++;
        if (line.StartsStream)
        {
            systems++;
        }
    }
}
