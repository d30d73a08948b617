using PvTwin.Formats.Json;
using PvTwin.Formats.Market;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Readings;

namespace PvTwin.Cli;

/// <summary>A stream that is never stored.</summary>
internal sealed class LocalStream
{
    private readonly DateTimeOffset now;
    private readonly List<Versioned> stream;
    private readonly List<string> fileWarnings = [];

    public LocalStream(string systemFile, DateTimeOffset now)
    {
        this.now = now;
        stream = [.. SystemFacts.Of(InputFiles.Read(systemFile, Admit)).All];
        SystemSpec Admit(byte[] bytes) =>
            Admission.Admit(TwinJson.Read<SystemSpec>(bytes), BundledMarketData.Value, now).Value;
    }

    public SystemFacts Facts => new(stream);

    public IReadOnlyList<Versioned> Events => stream;

    /// <summary>What the importer said of the meter files.</summary>
    public IReadOnlyList<string> FileWarnings => fileWarnings;

    public Viewpoint Today => new(BundledMarketData.Value, Facts.Calendar.DayOf(now));

    public void AddEvents(string file) => InputFiles.Read(file, bytes =>
        {
            foreach (
                var (index, fact) in TwinJson
                    .Read<List<OwnerEvent>>(bytes)
                    .Index()
                    .Where(entry => !Admission.Repeats(entry.Item, Facts))
            )
            {
                try
                {
                    var retracted = stream
                        .Find(entry => entry.Version == (fact as EventRetracted)?.EventVersion)
                        ?.Event;
                    Add(
                        Admission
                            .Admit(fact, Facts, retracted, BundledMarketData.Value, Facts.Calendar.DayOf(now))
                            .Value
                    );
                }
                catch (InvalidInputException fault)
                {
                    throw fault.Under($"[{index}]");
                }
            }

            return stream;
        });

    public void AddReadings(string file, ImportOptions options)
    {
        var facts = Facts;
        var intake = new ReadingsIntake(facts, meter: null, now);
        var (batch, report) = InputFiles.Read(file, bytes =>
            intake.FromFile(MeterFile.Read(bytes, facts.Calendar, options), importId: null)
        );
        fileWarnings.AddRange(report.Warnings.Select(warning => $"{Path.GetFileName(file)}: {warning}"));
        foreach (var recorded in batch.Events)
        {
            Add(recorded);
        }
    }

    public Outlook Project(DateOnly? asOf)
    {
        var outlook = new Projection(SystemState.Of(stream), Today with { AsOf = asOf }).Outlook;
        return outlook with { Warnings = [.. fileWarnings, .. outlook.Warnings] };
    }

    private void Add(SystemEvent happened) => stream.Add(new Versioned(stream.Count + 1, happened));
}
