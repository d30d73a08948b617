using System.Globalization;
using System.Text.Json.Nodes;
using Marten;
using PvTwin.Core.Http;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Facts;
using PvTwin.Readings;
using PvTwin.Streams;
using PvTwin.Systems;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;
using PvTwin.Web.Words;

namespace PvTwin.Web.Owners;

public sealed partial class TimelinePage
{
    private const int Common = 4,
        MaxTotals = 400;

    /// <summary>The twin's own bookkeeping.</summary>
    private static readonly string[] Unlisted =
    [
        "batteryCapacityEstimated",
        "alertAcknowledged",
        "alertSnoozed",
        "alertReminded",
        "alertWithdrawn",
        "columnsMapped",
        "eventRetracted",
    ];

    private Form entry = null!,
        lookBack = null!;
    private List<EventView> events = [];

    public override string Title => T("Timeline", "Verlauf");

    protected override bool LooksBack => false;

    public override Task ActAsync(string action)
    {
        if (action == "retract")
        {
            var version = long.TryParse(Request.Typed("subject"), CultureInfo.InvariantCulture, out var given)
                ? given
                : 0;
            return RecordAsync(
                new EventRetracted { EffectiveOn = Today, EventVersion = version },
                T("The entry is retracted.", "Der Eintrag ist zurückgenommen.")
            );
        }

        var write = WriteQuery.AnyVersion;
        return RecordAsync(
            (target, context) =>
                entry.Name switch
                {
                    EventForms.MeterReading => TypeFigures.RecordRegisterReadingsAsync(
                        target,
                        write,
                        new TypedStands([entry.Read<TypedStand>()]),
                        context
                    ),
                    EventForms.Total => TypeFigures.RecordTotalsAsync(
                        target,
                        write,
                        new TypedTotals([EventForms.ReadPeriod<TypedTotal>(entry, Today, L)]),
                        context
                    ),
                    EventForms.Void => VoidReadings.RunAsync(
                        target,
                        write,
                        EventForms.ReadPeriod<VoidPeriod>(entry, Today.AddDays(1), L),
                        context
                    ),
                    _ => RecordEvent.RunAsync(target, write, EventForms.Read(entry), context),
                },
            T("Recorded. The figures now include it.", "Eingetragen. Die Zahlen berücksichtigen es jetzt."),
            Request.Address
        );
    }

    public override async Task LoadAsync()
    {
        if (lookBack.IsSent)
        {
            await Request.AttemptAsync(LookBackAsync);
        }

        for (string? cursor = "0"; cursor is not null; )
        {
            var query = new EventsQuery
            {
                Readings = false,
                Cursor = cursor,
                Limit = PageQuery.MaxLimit,
            };
            (var items, cursor) = await ListEvents.PageAsync(Target, query, Request.Context);
            events.AddRange(items);
        }

        // Totals that were typed belong here; those of a file are listed with its import.
        var totals = await ListEvents.LatestTotalsAsync(Target, MaxTotals, Request.Context);
        events =
        [
            .. events
                .Concat(totals)
                .Where(happened => !Unlisted.Contains(happened.Type) && !happened.Fields.ContainsKey("importId"))
                .Select(happened =>
                    happened.Version == 1 ? happened with { EffectiveOn = Spec.CommissionedOn } : happened
                )
                .OrderByDescending(happened => happened.EffectiveOn)
                .ThenByDescending(happened => happened.Version),
        ];
    }

    protected override void MakeForms()
    {
        var wanted = Request.IsPost ? Request.Typed(HiddenFields.Action) : null;
        entry = EventForms.For(
            Request,
            new[] { wanted, Request.Asked("record"), "tariffChanged" }.First(type =>
                EventForms.Fields.ContainsKey(type ?? "")
            )!
        );
        lookBack = new Form(Request, "lookBack", "asOf!", isQuestion: true);
    }

    private static bool MayRetract(EventView happened) =>
        !happened.Retracted
        && (
            EventForms.Fields.ContainsKey(happened.Type)
            || happened.Type is "systemCorrected" or "weatherRecorded" or "loadProfileRecorded"
        );

    private Task LookBackAsync()
    {
        var day = lookBack.Json()["asOf"]!.As<DateOnly>();
        lookBack.Require(
            day >= Spec.CommissionedOn && day <= Today,
            "asOf",
            T("Give a day from commissioning to today.", "Geben Sie einen Tag zwischen Inbetriebnahme und heute an.")
        );
        Answer = Results.LocalRedirect($"{Home}?asOf={Locale.Iso(day)}");
        return Task.CompletedTask;
    }

    private IEnumerable<(string Label, string Href, bool IsCurrent)> Choices() =>
        EventForms.Fields.Keys.Select(type =>
            (L.Name("Event", type), $"{Home}/timeline?record={type}", type == entry.Name)
        );

    private string Describe(EventView happened)
    {
        var json = JsonPath.Of(happened.Fields);
        return happened.Type switch
        {
            "alertRaised" => L.Name(nameof(AlertKind), $"{json["kind"]}"),
            "accessGranted" or "accessRevoked" => L.Name(nameof(AccessLevel), $"{json["access"]}"),
            "weatherRecorded" or "loadProfileRecorded" => $"{json["source"]}",
            "systemRegistered" =>
                $"{L.Exact(Spec.Arrays.Sum(array => array.PeakKwp), "kWp")} · {L.Eur((double)(Spec.Investment.PvGrossEur + (Spec.Investment.BatteryGrossEur ?? 0)))}",
            _ => string.Join(
                " · ",
                JsonPath.Leaves(json).Select(leaf => Describe(happened.Type, leaf.Path, leaf.Value)).OfType<string>()
            ),
        };
    }

    private string? Describe(string type, string path, JsonNode value)
    {
        (path, value) = path switch
        {
            "to" => (
                "lastDay",
                (JsonNode)Locale.Iso(Record.Facts().Calendar.DayOf(value.GetValue<DateTimeOffset>()).AddDays(-1))
            ),
            [.. var channel, 'W', 'h'] => (channel + "Kwh", value.GetValue<long>() / 1000m),
            _ => (path, value),
        };
        return path == "from" || Field.Find(type, path) is not { } known ? null
            : path is "name" or "reason" && type != "systemCorrected" ? value.ToString()
            : $"{L.Of(known.Label)}: {known.Shown(value, L)}";
    }
}
