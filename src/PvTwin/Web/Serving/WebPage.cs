using Microsoft.AspNetCore.Components;
using PvTwin.Model.Words;
using PvTwin.Web.Requests;

namespace PvTwin.Web.Serving;

/// <summary>A link to one of the pages that belong together, such as those of a system.</summary>
/// <param name="Icon">A name that <c>Icon.razor</c> knows.</param>
public sealed record Tab(string Label, string Href, string Icon, bool IsCurrent);

/// <summary>
/// One address. <see cref="PageRunner"/> calls <see cref="OpenAsync"/>, for a POST <see cref="ActAsync"/>, then
/// <see cref="LoadAsync"/>, and renders the markup. A page holds no rule of its own: it calls the operations that the
/// API's routes call.
/// </summary>
public abstract class WebPage : View
{
    public abstract string Title { get; }

    /// <summary>A sentence under the title.</summary>
    public virtual string? Lead => null;

    /// <summary>What stands above the title.</summary>
    public virtual string? Context => null;

    /// <summary>The past day from which the page looks; null for today.</summary>
    public DateOnly? AsOf { get; protected set; }

    public virtual IEnumerable<Tab> Tabs => [];

    /// <summary>Whether it can be seen without signing in.</summary>
    public virtual bool IsPublic => false;

    /// <summary>Whether it is one short column.</summary>
    public virtual bool IsNarrow => false;

    /// <summary>Whether a script puts it into another page.</summary>
    public virtual bool IsFragment => false;

    /// <summary>A redirect or a file, which is sent in place of the markup.</summary>
    public IResult? Answer { get; protected set; }

    public RenderFragment Markup => BuildRenderTree;

    protected bool WantsCsv => Request.Asked("format") == "csv";

    /// <summary>Checks access and makes the forms.</summary>
    public virtual Task OpenAsync() => Task.CompletedTask;

    /// <summary>
    /// Does what a form asks. If it refuses, the page is shown again with the cause and with what was typed.
    /// </summary>
    /// <param name="action">The name of the form that was sent.</param>
    public virtual Task ActAsync(string action) => Task.CompletedTask;

    /// <summary>Reads what the markup shows.</summary>
    public virtual Task LoadAsync() => Task.CompletedTask;

    /// <summary>Sends the browser on, so that reloading repeats nothing.</summary>
    /// <param name="address">Left out, this page.</param>
    private protected void Done(Message message, IEnumerable<Message>? warnings = null, string? address = null)
    {
        var warningNotices = (warnings ?? []).Select(warning => new Notice(Tone.Warning, Say(warning)));
        Request.Cookies.Leave([new Notice(Tone.Good, Say(message)), .. warningNotices]);
        Answer = Results.LocalRedirect(address ?? Request.Path);
    }

    protected Tab TabTo(string label, string path, string icon) =>
        new(label, path, icon, IsCurrent: Request.Path == path);
}
