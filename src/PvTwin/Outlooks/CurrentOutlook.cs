using System.Text;
using PvTwin.Core;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Outlooks;

/// <summary>An outlook with what an owner's pages show beside it.</summary>
/// <param name="Alerts">Those that stand today; none for a past day.</param>
internal sealed record ShownOutlook(Outlook Outlook, OutlookMonths Months, IReadOnlyList<Alert> Alerts);

/// <summary>
/// Today's outlook, with every write that the caller has seen. If the stored one is older, the review runs now.
/// </summary>
internal static class CurrentOutlook
{
    private static readonly string JsonIfCurrent = $"""
        select data ->> 'outlookJson' from {Schemas.Data}.mt_doc_outlook o
        where id = $1 and not {Freshness.IsOutOfDateSql(streamVersion: "$2", build: "$3", day: "$4")}
        """;

    public static async Task<StoredOutlook> LoadAsync(AuthorizedSystem target, OperationContext context)
    {
        var id = target.System.Id;
        var wanted = await Freshness.WantedForAsync(target.System, context);
        var stored = await context.Session.LoadAsync<StoredOutlook>(id, context.Cancellation);
        if (stored is not null && !Freshness.IsOutOfDate(stored.Stamp, wanted))
        {
            return stored;
        }

        await context.Bus.InvokeAsync(new ReviewSystem(id), context.Cancellation);
        return await context.Session.LoadAsync<StoredOutlook>(id, context.Cancellation) ?? throw AccessRule.NotFound();
    }

    /// <summary>As UTF-8. A current one comes straight from PostgreSQL, without the document around it.</summary>
    public static async Task<byte[]> JsonAsync(Readable target, OperationContext context)
    {
        var wanted = await Freshness.WantedForAsync(target.System, context);
        object[] values = [target.System.Id, wanted.StreamVersion!, wanted.Build!, wanted.Day!];
        var rows = await context.Session.RowsAsync(
            JsonIfCurrent,
            values,
            row => row.GetFieldValue<byte[]>(0),
            context.Cancellation
        );
        if (rows is [var json])
        {
            return json;
        }

        var reviewed = await LoadAsync(target, context);
        return Encoding.UTF8.GetBytes(reviewed.OutlookJson);
    }

    /// <summary>The stored outlook. Only that of another day is worked out for the request.</summary>
    /// <param name="asOf">Null for today.</param>
    public static async Task<ShownOutlook> ShowAsync(Readable target, DateOnly? asOf, OperationContext context)
    {
        if (asOf is null)
        {
            var stored = await LoadAsync(target, context);
            return new ShownOutlook(stored.ToOutlook(), stored.Months!, stored.Alerts);
        }

        var projection = await new OutlookQuery { AsOf = asOf }.ProjectAsync(target, context);
        var months = OutlookMonths.Of(projection, target.System.Facts().Spec.CommissionedOn);
        return new ShownOutlook(projection.Outlook, months, Alerts: []);
    }
}
