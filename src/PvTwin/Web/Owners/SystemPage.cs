using System.Globalization;
using System.Text.Json.Nodes;
using PvTwin.Core;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;
using PvTwin.Outlooks;
using PvTwin.Streams;
using PvTwin.Systems;
using PvTwin.Web.Forms;
using PvTwin.Web.Serving;
using PvTwin.Web.Words;

namespace PvTwin.Web.Owners;

/// <summary>A page about the system in the address, as of today or of <c>?asOf=</c>.</summary>
public abstract class SystemPage : WebPage
{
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
                Home + tab.Part == Request.Path.Replace("/statement", "/tax")
            ));
        }
    }

    protected SystemRecord Record { get; private set; } = null!;

    protected SystemSpec Spec => field ??= Record.Facts().Spec;

    protected Readable Target => new(Record, Request.Caller);

    /// <summary>The system for a write. It is refused if the caller may only read.</summary>
    protected Manageable Manageable => new(Record, Request.Caller);

    protected Owned Owned => new(Record, Request.Caller);

    protected bool MayManage => Record.PrivilegeOf(Request.Caller) >= Privilege.Manage;

    protected bool IsOwner => Target.IsOwner;

    protected DateOnly Today => Request.Context.TodayOf(Record.Facts());

    protected string Home => $"/systems/{Record.Id}";

    /// <summary>Whether the page can look from a past day.</summary>
    protected virtual bool LooksBack => true;

    public sealed override async Task OpenAsync()
    {
        Record = AccessRule.Enforce(await SystemAccess.InRouteAsync(Request.Http), Request.Caller, Privilege.Read);
        if (LooksBack && Request.Asked("asOf") is { } day)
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
        Request.Asked("year") is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var year) && year is >= 2000 and < 2100 ? year
        : throw AccessRule.NotFound();

    /// <summary>The stored outlook, or that of the past day in the address.</summary>
    private protected Task<ShownOutlook> OutlookAsync() => CurrentOutlook.ShowAsync(Target, AsOf, Request.Context);

    /// <summary>Only for what the stored outlook lacks, as it runs the whole simulation.</summary>
    protected Task<Projection> ProjectAsync() => new OutlookQuery { AsOf = AsOf }.ProjectAsync(Target, Request.Context);

    /// <summary>Runs an operation that adds to the stream, and leaves the page with what it said.</summary>
    protected async Task RecordAsync(
        Func<Manageable, OperationContext, Task<Recorded>> write,
        string message,
        string? address = null
    )
    {
        var target = Manageable;
        var recorded = await Request.WriteAsync(context => write(target, context));
        Done(message, recorded.Warnings, address);
    }

    /// <summary>Runs an operation that adds to the stream, and leaves the page with what it said.</summary>
    private protected async Task RecordAsync(
        Func<Manageable, OperationContext, Task<Recorded>> write,
        Message confirmation,
        string? address = null
    )
    {
        var target = Manageable;
        var recorded = await Request.WriteAsync(context => write(target, context));
        Done(confirmation, recorded.Warnings.AsMessages(), address);
    }

    private protected Task RecordAsync(OwnerEvent fact, Message confirmation, string? address = null) =>
        RecordAsync(
            (target, context) => RecordEvent.RunAsync(target, WriteQuery.AnyVersion, fact, context),
            confirmation,
            address
        );

    protected Task RecordAsync(OwnerEvent fact, string message, string? address = null) =>
        RecordAsync(
            (target, context) => RecordEvent.RunAsync(target, WriteQuery.AnyVersion, fact, context),
            message,
            address
        );
}
