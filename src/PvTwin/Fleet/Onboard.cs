using Marten;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Fleet;
using PvTwin.Identity;
using PvTwin.Market;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;
using PvTwin.Outlooks;
using PvTwin.Sharing;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Fleet;

public sealed record OnboardingQuery : SheetOptions
{
    /// <summary>Read the sheet and report on every row, but store nothing.</summary>
    public bool? DryRun { get; init; }

    /// <summary>Also make an invitation for each new system, to pass on to its owner.</summary>
    public bool? Invite { get; init; }
}

public enum RowStatus
{
    New,

    /// <summary>The caller can already read a system of this name and day of commissioning. It is left as it is.</summary>
    Known,
    Faulty,
}

/// <param name="SystemId">Null for a faulty row, and for a new one in a dry run.</param>
/// <param name="System">What was understood; null for a faulty row.</param>
public sealed record OnboardingRow(
    int Line,
    string Name,
    RowStatus Status,
    Guid? SystemId,
    SystemSpec? System,
    IReadOnlyList<string> Warnings
)
{
    private readonly MessageBehind error;

    /// <summary><see cref="Error"/> for any language.</summary>
    internal Message? ErrorMessage
    {
        get => Error is null ? null : error.Of(Error);
        init => Error = value is null ? null : MessageBehind.Keep(value, out error);
    }

    /// <summary>The header of the column at fault, where it is one column.</summary>
    public string? Column { get; init; }

    public string? Error { get; init; }

    public InvitationCreated? Invitation { get; init; }
}

public sealed record OnboardingReport(
    bool IsStored,
    int New,
    int Known,
    int Faulty,
    IReadOnlyList<OnboardingRow> Rows,
    IReadOnlyList<string> Warnings
);

[Tags("Fleet")]
public static class OnboardingEndpoint
{
    [WolverinePost(
        "/v1/fleet/onboarding",
        OperationId = "onboardFleet",
        Summary = "Register the systems of a CSV file or workbook, all or none"
    )]
    [EnableRateLimiting(RateLimits.Heavy)]
    public static Task<OnboardingReport> Post(
        Caller caller,
        Query<OnboardingQuery> query,
        Upload upload,
        OperationContext context
    ) => OnboardFleet.RunAsync(caller, query.Value, upload.Bytes, context);
}

internal static class OnboardFleet
{
    private const int FaultsNamed = 5;

    public static async Task<OnboardingReport> RunAsync(
        Caller caller,
        OnboardingQuery query,
        byte[] file,
        OperationContext context
    )
    {
        var sheet = SystemSheet.Read(file, query, (await context.MarketAsync()).Data, context.Now);

        // A sheet that is sent twice at once must not register its systems twice.
        await context.Session.TakeAdvisoryLockAsync(caller.AccountId, context.Cancellation);
        var rows = await JudgeAsync(sheet, caller, context);
        var isStored = query.DryRun != true;
        if (isStored && rows.FindAll(row => row.Status == RowStatus.Faulty) is [var first, ..] faulty)
        {
            throw InvalidInputException.ForLine(
                first.Line,
                string.Concat(
                    faulty
                        .Take(FaultsNamed)
                        .Select(row =>
                            $"{(row == first ? "" : $"Line {row.Line}: ")}{row.Column}{(row.Column is null ? "" : ": ")}{row.Error} "
                        )
                ) + $"Nothing was stored. Faulty rows: {faulty.Count} of {rows.Count}; dryRun=true lists them all."
            );
        }

        for (var at = 0; isStored && at < rows.Count; at++)
        {
            if (rows[at] is { Status: RowStatus.New, System: { } spec })
            {
                var id = Guid.NewGuid();
                context.Session.Events.StartStream(
                    id,
                    new SystemRegistered
                    {
                        EffectiveOn = spec.CommissionedOn,
                        OwnerId = caller.AccountId,
                        System = spec,
                    }
                );
                await context.Bus.SendAsync(new ReviewSystem(id));
                rows[at] = rows[at] with
                {
                    SystemId = id,
                    Invitation = query.Invite == true ? Invitation.Issue(id, caller, null, context) : null,
                };
            }
        }

        int Count(RowStatus status) => rows.Count(row => row.Status == status);
        return new OnboardingReport(
            isStored,
            Count(RowStatus.New),
            Count(RowStatus.Known),
            Count(RowStatus.Faulty),
            rows,
            sheet.Warnings
        );
    }

    private static async Task<List<OnboardingRow>> JudgeAsync(
        SystemSheet sheet,
        Caller caller,
        OperationContext context
    )
    {
        static (string, DateOnly) KeyOf(SystemSpec spec) => (spec.Name.ToLowerInvariant(), spec.CommissionedOn);
        var names = sheet
            .Rows.Where(row => row.System is not null)
            .Select(row => row.Name.ToLowerInvariant())
            .ToArray();
        var known = (
            await context
                .Session.SystemsReadableBy(caller)
                .Where(system => system.SearchName.IsOneOf(names))
                .ToListAsync(context.Cancellation)
        ).ToLookup(system => KeyOf(system.Facts().Spec), system => (Guid?)system.Id);
        var firstLines = new Dictionary<(string, DateOnly), int>();
        return
        [
            .. sheet.Rows.Select(row =>
                row.System is not var (spec, warnings)
                    ? new OnboardingRow(row.Line, row.Name, RowStatus.Faulty, null, null, [])
                    {
                        Column = row.Column,
                        Error = row.Error,
                    }
                : !firstLines.TryAdd(KeyOf(spec), row.Line)
                    ? new OnboardingRow(row.Line, row.Name, RowStatus.Faulty, null, null, [])
                    {
                        Error =
                            $"The name and the day are those of line {firstLines[KeyOf(spec)]}. Remove one row, or rename it.",
                    }
                : new OnboardingRow(
                    row.Line,
                    row.Name,
                    known.Contains(KeyOf(spec)) ? RowStatus.Known : RowStatus.New,
                    known[KeyOf(spec)].FirstOrDefault(),
                    spec,
                    warnings
                )
            ),
        ];
    }
}
