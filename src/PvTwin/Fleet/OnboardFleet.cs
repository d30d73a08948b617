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
using Wolverine.Http;

namespace PvTwin.Fleet;

public sealed record OnboardingQuery : SheetOptions
{
    /// <summary>Read the sheet and report on every row, but store nothing.</summary>
    public bool? DryRun { get; init; }

    /// <summary>Also make an invitation for each new system, to pass on to its owner.</summary>
    public bool? Invite { get; init; }
}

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

/// <summary>Registers the new systems of a sheet. One faulty row keeps all from being stored.</summary>
internal static class OnboardFleet
{
    private const int MaxErrorsInRefusal = 5;

    public static async Task<OnboardingReport> RunAsync(
        Caller caller,
        OnboardingQuery query,
        byte[] file,
        OperationContext context
    )
    {
        var market = await context.MarketAsync();
        var sheet = SystemSheet.Read(file, query, market.Data, context.Now);

        // A sheet that is sent twice at once must not register its systems twice.
        await context.Session.TakeAdvisoryLockAsync(caller.AccountId, context.Cancellation);
        var rows = await SheetComparison.RunAsync(sheet, caller, context);

        var isStored = query.DryRun != true;
        if (isStored)
        {
            RefuseIfFaulty(rows);
            for (var index = 0; index < rows.Count; index++)
            {
                rows[index] = await RegisterIfNewAsync(rows[index], caller, invites: query.Invite == true, context);
            }
        }

        return new OnboardingReport(
            isStored,
            New: rows.Count(row => row.Status == RowStatus.New),
            Known: rows.Count(row => row.Status == RowStatus.Known),
            Faulty: rows.Count(row => row.Status == RowStatus.Faulty),
            rows,
            sheet.Warnings
        );
    }

    private static void RefuseIfFaulty(List<OnboardingRow> rows)
    {
        var faulty = rows.FindAll(row => row.Status == RowStatus.Faulty);
        if (faulty.Count == 0)
        {
            return;
        }

        // The exception names the line of the first error. Each further error must name its own.
        var first = faulty[0];
        var others = faulty.Take(MaxErrorsInRefusal).Skip(1);
        Message[] sentences =
        [
            ErrorOf(first),
            .. others.Select(row => InputMessages.AtLine(row.Line, ErrorOf(row))),
            OnboardingMessages.NothingStored(faulty.Count, rows.Count),
        ];
        throw InvalidInputException.ForLine(first.Line, Message.Paragraph(sentences));
    }

    private static Message ErrorOf(OnboardingRow row)
    {
        var column = row.Column is null ? null : Message.Verbatim(row.Column);
        return Message.Join(": ", column, row.ErrorMessage);
    }

    private static async Task<OnboardingRow> RegisterIfNewAsync(
        OnboardingRow row,
        Caller caller,
        bool invites,
        OperationContext context
    )
    {
        if (row.Status != RowStatus.New)
        {
            return row;
        }

        var systemId = Guid.NewGuid();
        var registered = new SystemRegistered
        {
            EffectiveOn = row.System!.CommissionedOn,
            OwnerId = caller.AccountId,
            System = row.System,
        };
        context.Session.Events.StartStream(systemId, registered);

        // No further writes are expected, so the review does not wait for a quiet time.
        await context.Bus.SendAsync(new ReviewSystem(systemId));

        var invitation = invites ? Invitation.Issue(systemId, caller, keptAccess: null, context) : null;
        return row with { SystemId = systemId, Invitation = invitation };
    }
}
