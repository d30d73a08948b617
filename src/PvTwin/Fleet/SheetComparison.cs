using Marten;
using PvTwin.Core;
using PvTwin.Formats.Fleet;
using PvTwin.Identity;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;

namespace PvTwin.Fleet;

/// <summary>
/// Compares a sheet with the caller's fleet, and tells of each row whether it is new, known or faulty.
/// </summary>
internal static class SheetComparison
{
    public static async Task<List<OnboardingRow>> RunAsync(SystemSheet sheet, Caller caller, OperationContext context)
    {
        var knownIds = await KnownIdsAsync(sheet, caller, context);
        Dictionary<SystemKey, int> firstLines = [];
        List<OnboardingRow> rows = [];
        foreach (var row in sheet.Rows)
        {
            if (row.System is null)
            {
                rows.Add(OnboardingRow.Faulty(row, row.ErrorMessage));
                continue;
            }

            var spec = row.System.Value;
            var key = SystemKey.Of(spec);
            if (!firstLines.TryAdd(key, row.Line))
            {
                rows.Add(OnboardingRow.Faulty(row, OnboardingMessages.RepeatedRow(firstLines[key])));
                continue;
            }

            Guid? knownId = knownIds.TryGetValue(key, out var id) ? id : null;
            var status = knownId is null ? RowStatus.New : RowStatus.Known;
            rows.Add(new OnboardingRow(row.Line, row.Name, status, knownId, spec, row.System.Warnings));
        }

        return rows;
    }

    /// <summary>Finds the systems that the caller may read and whose name is in the sheet.</summary>
    private static async Task<Dictionary<SystemKey, Guid>> KnownIdsAsync(
        SystemSheet sheet,
        Caller caller,
        OperationContext context
    )
    {
        var validRows = sheet.Rows.Where(row => row.System is not null);
        var names = validRows.Select(row => row.Name.ToLowerInvariant()).ToArray();
        var namesakes = await context
            .Session.SystemsReadableBy(caller)
            .Where(system => system.SearchName.IsOneOf(names))
            .ToListAsync(context.Cancellation);

        Dictionary<SystemKey, Guid> ids = [];
        foreach (var system in namesakes)
        {
            ids.TryAdd(SystemKey.Of(system.Facts().Spec), system.Id);
        }

        return ids;
    }

    /// <summary>Two systems count as the same if their names and their days of commissioning agree.</summary>
    private readonly record struct SystemKey(string LowerCaseName, DateOnly CommissionedOn)
    {
        public static SystemKey Of(SystemSpec spec) => new(spec.Name.ToLowerInvariant(), spec.CommissionedOn);
    }
}
