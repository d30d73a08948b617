using Microsoft.AspNetCore.Components;

namespace PvTwin.Web.Forms;

/// <summary>A whole <see cref="Form"/>, with the button that sends it.</summary>
public sealed partial class FormView
{
    [Parameter, EditorRequired]
    public Form Of { get; set; } = null!;

    /// <summary>The button's label.</summary>
    [Parameter, EditorRequired]
    public string Submit { get; set; } = "";

    /// <summary>Takes the place of the fields, to group them.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Where a question leads, if not to this page.</summary>
    [Parameter]
    public string? Action { get; set; }

    /// <summary>Parameters of the address that a question carries along.</summary>
    [Parameter]
    public IReadOnlyList<string> Keeps { get; set; } = [];

    [Parameter]
    public string? Class { get; set; }

    /// <summary>The button's class: <c>quiet</c> or <c>danger</c>.</summary>
    [Parameter]
    public string? Look { get; set; }

    /// <summary>What choosing nothing in a menu means.</summary>
    [Parameter]
    public string? Blank { get; set; }

    private string Method => Of.IsQuestion ? "get" : "post";

    /// <summary>A question's fields replace the address's query, while a post keeps it.</summary>
    private string Target => Of.IsQuestion ? Action ?? Request.Path : Request.Address;

    private IEnumerable<string> KeptParameters =>
        Of.IsQuestion ? Keeps.Where(name => Request.Asked(name) is not null) : [];
}
