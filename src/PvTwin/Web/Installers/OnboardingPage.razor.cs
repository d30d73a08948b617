using System.Text;

namespace PvTwin.Web.Installers;

/// <summary>Takes a sheet of systems, which <see cref="SheetReview"/> checks and stores.</summary>
public sealed partial class OnboardingPage
{
    /// <summary>Without it, Excel does not read a CSV file as UTF-8.</summary>
    private const char ByteOrderMark = '\uFEFF';

    public override string Title => Say(OnboardingPageWords.Title());

    public override Task LoadAsync()
    {
        if (WantsCsv)
        {
            Answer = TemplateFile();
        }

        return Task.CompletedTask;
    }

    /// <summary>A sheet with one example, in the reader's language and with its separators.</summary>
    private IResult TemplateFile()
    {
        var header = Say(OnboardingPageWords.TemplateHeader());
        var exampleRow = Say(OnboardingPageWords.TemplateExampleRow());
        var bytes = Encoding.UTF8.GetBytes($"{ByteOrderMark}{header}\n{exampleRow}\n");
        return Results.File(bytes, "text/csv; charset=utf-8", "systems.csv");
    }
}
