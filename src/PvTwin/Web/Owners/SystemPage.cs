using System.Globalization;
using System.Text.Json.Nodes;
using Marten;
using PvTwin.Access;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Outlooks;
using PvTwin.Systems;
using PvTwin.Web.Forms;
using PvTwin.Web.Serving;
using PvTwin.Web.Words;
using Wolverine;

namespace PvTwin.Web.Owners;

/// <summary>A page about the system in the address, as of today or of <c>?asOf=</c>.</summary>
public abstract class SystemPage : WebPage
{
    /// <summary>Null for today.</summary>
    public DateOnly? AsOf { get; private set; }

    public override string Context => Spec.Name;

    public override IEnumerable<Tab> Tabs
    {
        get
        {
            (string Label, string Part, string Icon)[] all =
            [
                (T("Overview", "Überblick"), "", "home"),
                (T("Energy", "Energie"), "/energy", "sun"),
                (T("Battery", "Speicher"), "/battery", "battery"),
                (T("Tax", "Steuern"), "/tax", "paper"),
                (T("Plan and actual", "Plan und Ist"), "/plan", "trend"),
                (T("What if", "Was wäre wenn"), "/what-if", "fork"),
                (T("Readings", "Messwerte"), "/data", "upload"),
                (T("Timeline", "Verlauf"), "/timeline", "clock"),
                (T("Facts", "Stammdaten"), "/facts", "list"),
                (T("Settings", "Einstellungen"), "/settings", "sliders"),
            ];
            return all.Select(tab => new Tab(
                tab.Label,
                Link(tab.Part),
                tab.Icon,
                Home + tab.Part == Visit.Path.Replace("/statement", "/tax")
            ));
        }
    }

    protected SystemRecord Record { get; private set; } = null!;

    protected SystemSpec Spec => field ??= Record.Facts().Spec;

    protected Readable Target => new(Record);

    protected bool MayManage => Record.PrivilegeOf(Visit.Caller.AccountId) >= Privilege.Manage;

    protected bool IsOwner => Record.OwnerId == Visit.Caller.AccountId;

    protected DateOnly Today => Visit.World.TodayOf(Record.Facts());

    protected string Home => $"/systems/{Record.Id}";

    /// <summary>Whether the page can look from a past day.</summary>
    protected virtual bool LooksBack => true;

    public sealed override async Task OpenAsync()
    {
        Record = await SystemAccess.LoadAsync(Visit.Http, Privilege.Read, Visit.Caller);
        if (LooksBack && Visit.Asked("asOf") is { } day)
        {
            AsOf = new JsonObject { ["asOf"] = day }
                .As<OutlookQuery>()
                .AsOf;
        }

        MakeForms();
    }

    protected virtual void MakeForms() { }

    /// <summary>Another page of this system, from the same day.</summary>
    protected string Link(string part = "") =>
        Home + part + (AsOf is { } day ? $"{(part.Contains('?') ? '&' : '?')}asOf={Locale.Iso(day)}" : "");

    protected int? AskedYear() =>
        Visit.Asked("year") is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var year) && year is >= 2000 and < 2100 ? year
        : throw SystemAccess.NotFound();

    protected Task<Projection> ProjectAsync(IReadOnlyList<OwnerEvent>? supposed = null) =>
        new OutlookQuery { AsOf = AsOf }.ProjectAsync(Target, Visit.Session, Visit.World, Visit.Cancellation, supposed);

    protected async Task<Manageable> ManageableAsync() =>
        new(await SystemAccess.LoadAsync(Visit.Http, Privilege.Manage, Visit.Caller));

    protected async Task<Owned> OwnedAsync() =>
        new(await SystemAccess.LoadAsync(Visit.Http, Privilege.Own, Visit.Caller));

    /// <summary>Runs an endpoint that adds to the stream, and leaves the page with what it said.</summary>
    protected async Task RecordAsync(
        Func<Manageable, IDocumentSession, IMessageBus, Task<Recorded>> write,
        string message,
        string? address = null
    )
    {
        var target = await ManageableAsync();
        Done(message, (await Visit.WriteAsync((session, bus) => write(target, session, bus))).Warnings, address);
    }

    protected Task RecordAsync(OwnerEvent fact, string message, string? address = null) =>
        RecordAsync(
            (target, session, bus) =>
                RecordEventEndpoint.RecordAsync(
                    target,
                    new WriteQuery(),
                    fact,
                    session,
                    bus,
                    Visit.World,
                    Visit.Cancellation
                ),
            message,
            address
        );
}
