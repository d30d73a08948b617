using System.CommandLine;

namespace PvTwin.Cli;

/// <summary>The arguments and flags of a command that works on a system and its meter files.</summary>
internal sealed class SystemInputs
{
    private readonly Argument<string> system = new("SYSTEM.json")
    {
        Description = "The system, as in POST /v1/systems",
    };
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Its meter files. Where they overlap, the later one counts",
    };
    private readonly Option<string> events = new("--events")
    {
        Description = "A JSON list of events, such as tariff changes",
        HelpName = "FILE",
    };
    private readonly ImportFlags flags;

    public SystemInputs(Command command)
    {
        command.Add(system);
        command.Add(files);
        command.Add(events);
        flags = new ImportFlags(command);
    }

    public LocalStream Read(ParseResult given)
    {
        var stream = new LocalStream(given.GetRequiredValue(system), DateTimeOffset.UtcNow);
        if (given.GetValue(events) is { } eventsFile)
        {
            stream.AddEvents(eventsFile);
        }

        foreach (var file in given.GetValue(files) ?? [])
        {
            stream.AddReadings(file, flags.From(given));
        }

        return stream;
    }
}
