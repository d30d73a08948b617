using System.Data.Common;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Fleet;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Fleet;

/// <summary>Narrows a fleet. All that are given must hold.</summary>
public record FleetFilter : PageQuery
{
    /// <summary>A part of the system's name or its battery's model, in any letter case.</summary>
    public string? Search { get; init; }

    /// <summary>At least this.</summary>
    public Attention? Attention { get; init; }

    /// <summary>With an open alert of this kind.</summary>
    public AlertKind? Alert { get; init; }

    public bool? HasBattery { get; init; }

    /// <summary>The caller's own, such as those not yet handed over; or with false, those shared with it.</summary>
    public bool? IsOwn { get; init; }
}

/// <summary>
/// The part of a caller's fleet that passes a filter, as SQL in which <c>s</c> is the system and <c>f</c> its entry, if it has one yet.
/// Whatever a user typed travels as a parameter.
/// </summary>
internal sealed class FleetSql
{
    private readonly OperationContext context;
    private readonly List<object> values = [];
    private readonly string conditions;

    private FleetSql(Caller caller, FleetFilter filter, OperationContext context)
    {
        Require.That(
            filter.Search is null || (filter.Search.Length <= 200 && !filter.Search.Any(char.IsControl)),
            "search",
            "must be plain text of up to 200 characters."
        );
        this.context = context;
        var me = Value(caller.PrincipalIds);
        string?[] all =
        [
            Audience.Readers.Sql("s", me),
            filter.Search?.Trim() is [_, ..] text && Value(text.ToLowerInvariant()) is var part
                ? $"(strpos(s.search_name, {part}) > 0 or strpos(f.data ->> 'searchModel', {part}) > 0)"
                : null,
            filter.Attention is { } least and > Attention.None ? $"f.urgency >= {Value((int)least)}" : null,
            filter.Alert is { } kind ? $"{Json("openAlerts")} ? {Word(kind)}" : null,
            filter.HasBattery is { } has
                ? $"f.id is not null and ({Json("battery")} is not null) = {Value(has)}"
                : null,
            filter.IsOwn is { } isOwn ? $"{Audience.Owners.Sql("s", me)} = {Value(isOwn)}" : null,
        ];
        conditions = string.Join(" and ", all.OfType<string>());
    }

    /// <summary>A small fleet is first brought up to its latest writes.</summary>
    public static async Task<FleetSql> OfAsync(Caller caller, FleetFilter filter, OperationContext context)
    {
        var fleet = new FleetSql(caller, filter, context);
        await CatchUp.IfFewAsync(context.Session.SystemsReadableBy(caller), context);
        return fleet;
    }

    /// <param name="path">Field names within the summary, joined by commas.</param>
    public static string Json(string path) => $"(f.data #> '{{summary,{path}}}')";

    public static string Number(string path) => $"{Json(path)}::float8";

    public static string Text(string path) => $"(f.data #>> '{{summary,{path}}}')";

    /// <returns>The placeholder for a value.</returns>
    public string Value(object value)
    {
        values.Add(value);
        return $"${values.Count}";
    }

    /// <summary>Marten stores an enum under its name in C#.</summary>
    public string Word(Enum value) => Value(value.ToString());

    /// <summary>The clause for one page, and one row more.</summary>
    public string PageOf(PageQuery page) => $"offset {Value(page.Position())} limit {Value(page.Size() + 1)}";

    /// <param name="join">Further tables.</param>
    /// <param name="rest">Further conditions, each after an <c>and</c>, and the order.</param>
    public Task<List<T>> SelectAsync<T>(string columns, string join, string rest, Func<DbDataReader, T> read) =>
        context.Session.RowsAsync(
            $"select {columns} from {Schemas.Data}.mt_doc_system s left join {Schemas.Data}.mt_doc_fleet_entry f on f.id = s.id {join} where {conditions} {rest}",
            values,
            read,
            context.Cancellation
        );
}
