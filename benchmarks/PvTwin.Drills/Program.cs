using PvTwin.Drills;

// Each drill runs the real program, on a private PostgreSQL, and prints what it measured.
Dictionary<string, Func<Task>> drills = new()
{
    ["imports"] = ImportDrill.RunAsync,
    ["fleet"] = FleetDrill.RunAsync,
};
if (args is not [var name] || !drills.TryGetValue(name, out var drill))
{
    await Console.Error.WriteLineAsync($"Name a drill: {string.Join(", ", drills.Keys)}.");
    return 2;
}

await drill();
return 0;
